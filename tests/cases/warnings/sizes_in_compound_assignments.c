int main(void) {
    int row[40];
    unsigned top = 1, place = 40;
    top <<= 8 * sizeof(int) - 1;
    // expect warning: bytes: this size counts cells and not bytes, so 8 times it is not the number of bits
    place %= 8 * sizeof place;
    // expect warning: bytes: this size counts cells and not bytes, so 8 times it is not the number of bits
    int wrong = sizeof row;
    // expect warning: bytes: this size counts cells and not bytes, so a PC gets another result
    // expect note in line 11: it is used here
    wrong /= 4;
    // Counting elements gives the same number everywhere.
    int right = sizeof row;
    right /= sizeof row[0];
    // The short form warns as the long one does.
    int *p = row;
    int length = sizeof p;
    // expect warning: bytes: this size counts cells and not bytes, so a PC gets another result
    // expect note in line 20: it is used here
    length = length / sizeof *p;
    int count = sizeof p;
    // expect warning: bytes: this size counts cells and not bytes, so a PC gets another result
    // expect note in line 24: it is used here
    count /= sizeof *p;
    return right - 40;
}
