char *main(int count) { return 0; }
// expect error: type: 'main' takes no parameters, or (int argc, char **argv)
// expect error: type: 'main' must return 'int'
