int main(int count, char **words) {
    switch (count) { case 0 ... 2000000000: return 1; }
    // expect error: limit: this 'switch' has more cases than the limit of 1048576
}
