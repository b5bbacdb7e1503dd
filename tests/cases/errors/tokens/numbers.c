int main(void) {
    int x;
    x = 1.5.2; // expect error: syntax: '1.5.2' is not a valid number
    x = 1e; // expect error: syntax: '1e' is not a valid number
    x = 09; // expect error: syntax: '09' starts with 0, so it is octal and has no digit 8 or 9
    x = 12ab; // expect error: syntax: '12ab' is not a valid number
    x = 0x; // expect error: syntax: '0x' is not a valid number
    x = 18446744073709551616; // expect error: syntax: '18446744073709551616' is too large for any integer type
}
