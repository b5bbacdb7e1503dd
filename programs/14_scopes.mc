// One name, two registers
// Watch ρ: the inner x has a register
// of its own and hides the outer x.
int main() {
    int x = 1;
    {
        int x = 2;
        print(x);
    }
    print(x);
    return 0;
}
