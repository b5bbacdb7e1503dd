int main(void) { again: return &&again != 0; } // expect error: unsupported: the addresses of labels are not supported
