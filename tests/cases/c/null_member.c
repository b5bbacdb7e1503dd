struct node { int value; struct node *next; };
int main(void) {
    struct node *p = 0;
    return p->next != 0; // expect fault: null: use of a null pointer
}
