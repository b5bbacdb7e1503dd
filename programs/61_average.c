// An average
// Both lines divide 17 by 4.
// Watch where itod stands: after
// div the fraction is already lost.
#include <stdio.h>

int main(void) {
    int marks[] = {3, 5, 4, 5};
    int sum = 0;
    for (int i = 0; i < 4; i++)
        sum += marks[i];
    double wrong = sum / 4;
    double right = (double)sum / 4;
    printf("%.2f %.2f\n", wrong, right);
}
