int larger(int a, b) { return a > b ? a : b; } // expect error: syntax: 'b' needs a type before it, such as 'int'
int main(void) {}
