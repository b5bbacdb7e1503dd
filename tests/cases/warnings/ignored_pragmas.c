#pragma once
#pragma warning(disable : 4996)
#pragma GCC diagnostic ignored "-Wall"
#pragma startup greet // expect warning: preprocessor: '#pragma startup' is ignored, so the program may act otherwise on a PC
__attribute__((constructor)) void greet(void) {}
// expect warning: preprocessor: the attribute 'constructor' is ignored, so the program may act otherwise on a PC
int main(void) {
    long double precise = 1.0L / 3;
    // expect warning: precision: a 'long double' is a 'double' here, as in Visual Studio, so it has 15 digits where gcc's has 18
    return precise;
}
