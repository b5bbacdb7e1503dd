int main(void) { asm volatile("nop" : : : "memory"); } // expect error: unsupported: inline assembly is not supported
