int main(void) {
    fclose(0); // expect error: unsupported: there is no 'fclose': files are not supported
    pow(2, 3); // expect error: unsupported: there is no 'pow': floating point is not supported
    va_end(0); // expect error: unsupported: there is no 'va_end': variadic functions are not supported
    system("ls");
    // expect error: unsupported: there is no 'system': a program cannot reach the host's processes or clock
    gets(0); // expect error: unsupported: there is no 'gets': C has dropped it; use fgets
}
