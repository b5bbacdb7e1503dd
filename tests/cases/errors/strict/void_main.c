// flags: --strict
void main(void) {} // expect error: strict: C17 does not allow 'void main'
