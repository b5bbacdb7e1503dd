int main(int count, char **words) { return count ?: 1; }
// expect error: unsupported: '?:' without its middle operand is not supported
