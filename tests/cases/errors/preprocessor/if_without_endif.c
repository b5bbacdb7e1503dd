#if 1 // expect error: preprocessor: this has no matching #endif
int main(void) {}
