// Sudoku by backtracking, with bit masks.
#include <stdio.h>

#define N 9
#define BOX(r, c) ((r) / 3 * 3 + (c) / 3)

int grid[N][N];
unsigned short rows[N], columns[N], boxes[N];
long tries;

void toggle(int r, int c, int digit)
{
    rows[r] ^= 1 << digit;
    columns[c] ^= 1 << digit;
    boxes[BOX(r, c)] ^= 1 << digit;
}

unsigned candidates(int r, int c)
{
    return ~(rows[r] | columns[c] | boxes[BOX(r, c)]) & 0x3FE;
}

int count_bits(unsigned bits)
{
    int n;
    for (n = 0; bits != 0; bits &= bits - 1)
        ++n;
    return n;
}

int choose(int *row, int *column)
{
    int best = N + 1;
    for (int r = 0; r < N; r++)
    {
        for (int c = 0; c < N; c++)
        {
            if (grid[r][c] != 0)
                continue;
            int options = count_bits(candidates(r, c));
            if (options < best)
            {
                best = options;
                *row = r;
                *column = c;
                if (best <= 1)
                    goto found;
            }
        }
    }
found:
    return best <= N;
}

int solve()
{
    int r, c;
    if (!choose(&r, &c))
        return 1;
    for (int digit = 1; digit <= N; digit++)
    {
        if (!(candidates(r, c) >> digit & 1))
            continue;
        tries++;
        toggle(r, c, grid[r][c] = digit);
        if (solve())
            return 1;
        toggle(r, c, digit);
        grid[r][c] = 0;
    }
    return 0;
}

void show(int board[][N])
{
    for (int r = 0; r < N; r++)
    {
        if (r % 3 == 0)
            printf("+-------+-------+-------+\n");
        for (int c = 0; c < N; c++)
            printf("%s%c ", c % 3 ? "" : "| ", board[r][c] ? '0' + board[r][c] : '.');
        printf("|\n");
    }
}

int main()
{
    for (int cell = 0; cell < N * N; cell++)
    {
        char ch;
        if (scanf(" %c", &ch) != 1)
            return 2;
        if (ch != '.')
            toggle(cell / N, cell % N, grid[cell / N][cell % N] = ch - '0');
    }
    show(grid);
    printf(solve() ? "solved" : "no solution");
    printf(" after %ld tries\n", tries);
    show(grid);
    return 0;
}
// stdin: 1...5...9 .5.7...2. ..9..3..6
// stdin: 2...6...1 .6.8...3. ..1..4..7
// stdin: 3...7...2 .7.9...4. ..2..5..8
