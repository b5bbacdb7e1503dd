int main() {
    int sum = 0;
    for (int k = 0; k < 9; k++) {
        switch (k) {
        case 1: continue;
        case 2: sum += 100;
        case 3: sum += 10; break;
        default: sum += 1;
        case 500: sum += 1000;
        }
        if (k == 4) break;
    }
    do sum++; while (sum < 0);
    print(sum); // expect: 2123
    return 0;
}
