int main(void) { __int128 wide = 1; return wide; }
// expect error: unsupported: there is no '__int128': integers of 128 bits are not supported
