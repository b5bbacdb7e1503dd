// Conway's Game of Life on a torus, with a matrix from malloc, and a search for its period.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct World
{
    int height, width;
    bool **cells;
} World;

World *createWorld(int height, int width)
{
    World *world = (World *) malloc(sizeof(World));
    world->height = height;
    world->width = width;
    world->cells = (bool **) malloc(height * sizeof(bool *));
    for (int y = 0; y < height; ++y)
    {
        world->cells[y] = (bool *) malloc(width * sizeof(bool));
        memset(world->cells[y], false, width * sizeof(bool));
    }
    return world;
}

void destroyWorld(World *world)
{
    for (int y = 0; y < world->height; ++y)
    {
        free(world->cells[y]);
    }
    free(world->cells);
    free(world);
}

int countNeighbours(const World *world, int y, int x)
{
    static const signed char around[8][2] = {{-1, -1}, {-1, 0}, {-1, 1}, {0, -1}, {0, 1}, {1, -1}, {1, 0}, {1, 1}};
    int count = 0;
    for (const signed char (*d)[2] = around; d < around + 8; ++d)
    {
        count += world->cells[(y + (*d)[0] + world->height) % world->height][(x + (*d)[1] + world->width) % world->width];
    }
    return count;
}

World *nextGeneration(const World *world)
{
    World *next = createWorld(world->height, world->width);
    for (int y = 0; y < world->height; ++y)
    {
        for (int x = 0; x < world->width; ++x)
        {
            int n = countNeighbours(world, y, x);
            next->cells[y][x] = n == 3 || (n == 2 && world->cells[y][x]);
        }
    }
    return next;
}

bool areEqual(const World *a, const World *b)
{
    for (int y = 0; y < a->height; ++y)
    {
        if (memcmp(a->cells[y], b->cells[y], a->width * sizeof(bool)) != 0)
        {
            return false;
        }
    }
    return true;
}

void printWorld(const World *world, int generation)
{
    printf("generation %d\n", generation);
    for (int y = 0; y < world->height; ++y, putchar('\n'))
    {
        for (int x = 0; x < world->width; ++x)
        {
            putchar(".#"[world->cells[y][x]]);
        }
    }
}

int main(void)
{
    const char glider[][4] = {" # ", "  #", "###"};
    World *start = createWorld(6, 9);
    for (int i = 0; i < 9; ++i)
    {
        start->cells[i / 3][i % 3] = glider[i / 3][i % 3] - ' ';
    }
    World *world = nextGeneration(start);
    int generation = 1;
    while (!areEqual(world, start))
    {
        World *old = world;
        world = nextGeneration(old);
        destroyWorld(old);
        if (++generation % 25 == 0)
        {
            printWorld(world, generation);
        }
    }
    printf("period %d\n", generation);
    destroyWorld(world);
    destroyWorld(start);
    return 0;
}
