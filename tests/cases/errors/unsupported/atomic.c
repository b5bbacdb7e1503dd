_Atomic int shared; // expect error: unsupported: there is no '_Atomic': threads are not supported
int main(void) { return shared; }
