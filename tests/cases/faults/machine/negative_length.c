int main(void) {
    int n = -1;
    int a[n]; // expect fault: bad-address: an array cannot have a negative length
    return a[0];
}
