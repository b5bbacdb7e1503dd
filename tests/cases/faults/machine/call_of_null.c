int main(void) {
    int (*function)(void) = 0;
    return function(); // expect fault: null: call of a null pointer
}
