#include <assert.h>
#include <stdio.h>
#include <stdlib.h>

#define MAX(a, b) ((a) > (b) ? (a) : (b))

struct node {
	int key;
	int height;
	struct node *child[2];
};

static int height(const struct node *n)
{
	return n ? n->height : 0;
}

static void update(struct node *n)
{
	n->height = 1 + MAX(height(n->child[0]), height(n->child[1]));
}

static void rotate(struct node **root, int side)
{
	struct node *old = *root, *new = old->child[!side];

	old->child[!side] = new->child[side];
	new->child[side] = old;
	update(old);
	update(new);
	*root = new;
}

static void balance(struct node **root)
{
	struct node *n = *root;

	if (!n)
		return;
	update(n);
	for (int side = 0; side < 2; side++) {
		struct node *heavy = n->child[side];

		if (height(heavy) <= height(n->child[!side]) + 1)
			continue;
		if (height(heavy->child[!side]) > height(heavy->child[side]))
			rotate(&n->child[side], side);
		rotate(root, !side);
		break;
	}
}

static void insert(struct node **root, int key)
{
	if (!*root) {
		*root = malloc(sizeof(**root));
		assert(*root != NULL);
		**root = (struct node){ .key = key };
	} else if (key != (*root)->key) {
		insert(&(*root)->child[key > (*root)->key], key);
	}
	balance(root);
}

static int take_least(struct node **root)
{
	struct node *n = *root;
	int key = n->key;

	if (n->child[0]) {
		key = take_least(&n->child[0]);
	} else {
		*root = n->child[1];
		free(n);
	}
	balance(root);
	return key;
}

static void walk(const struct node *n, int depth, void (*visit)(int, int))
{
	if (n == NULL)
		return;
	walk(n->child[1], depth + 1, visit);
	visit(n->key, depth);
	walk(n->child[0], depth + 1, visit);
}

static void show(int key, int depth)
{
	printf("%*s%d\n", 4 * depth, "", key);
}

int main(void)
{
	struct node *root = NULL;

	srand(2019);
	for (int i = 0; i < 25; i++)
		insert(&root, rand() % 90 + 10);
	walk(root, 0, show);
	while (root) {
		int levels = height(root);

		printf("%d/%d ", take_least(&root), levels);
	}
	putchar('\n');
	return 0;
}
