// What other files may know of the stack.
void push(int value);
int pop(void);
