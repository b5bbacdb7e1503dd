int f(int x) {
    int y = x + ; // expect error
    break; // expect error
    return f(1, 2); // expect error
}
int g() {
    switch (1) {
    case 1:
    case 1: // expect error
        return totl; // expect error
    }
    return 0;
}
