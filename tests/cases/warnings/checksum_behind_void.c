static int checksum(const void *data, unsigned long size) {
    const unsigned char *bytes = data;
    int sum = 0;
    while (size-- > 0) sum += *bytes++;
    // expect warning: bytes: behind a 'void *' this finds whole cells of the R-CMa, not the bytes of a wider value
    return sum;
}
int main(void) {
    int number = 256;
    return checksum(&number, sizeof number);
}
