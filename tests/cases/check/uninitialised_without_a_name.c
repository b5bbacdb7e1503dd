// flags: --check
int main(void) {
    int x;
    long address = (long)&x + 0;
    return *(int *)address + 1; // expect fault: uninitialised: a cell is used, but it has not been given a value
}
