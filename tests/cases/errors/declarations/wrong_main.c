char *main(int count) { return 0; } // expect error: type: 'main' takes no parameters, or (int argc, char **argv)
// expect hint: write 'int main(void)'
// expect error: type: 'main' must return 'int'
// expect hint: write 'int main(void)'
// flags: --strict
