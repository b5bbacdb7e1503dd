// A switch with a comparison tree
// These cases are too far apart for
// a table. Watch each comparison
// halve the candidates.
int zeros(int n) {
    switch (n) {
    case 1: return 0;
    case 10: return 1;
    case 100: return 2;
    case 1000: return 3;
    }
    return -1;
}

print(zeros(100));
print(zeros(7));
