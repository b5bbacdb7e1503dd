// A switch with a jump table
// Watch check turn the month into
// 0, 1, 2 or 3, and jumpi pick
// that entry of the table.
int days(int month) {
    switch (month) {
    case 2: return 28;
    case 3: return 31;
    case 4: return 30;
    default: return 0;
    }
}

print(days(3));
print(days(13));
