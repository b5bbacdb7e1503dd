int mian(void) { return 0; } // expect error: undefined: this program has no function 'main'
