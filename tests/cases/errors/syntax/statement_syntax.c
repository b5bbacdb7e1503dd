void if_head(int x) { if x return; } // expect error: syntax: expected '(' after 'if', found 'x'
void while_head(int x) { while x return; } // expect error: syntax: expected '(' after 'while', found 'x'
void for_head(int x) { for x return; } // expect error: syntax: expected '(' after 'for', found 'x'
void switch_head(int x) { switch x return; } // expect error: syntax: expected '(' after 'switch', found 'x'
void for_clauses(int x) { for (x = 0; x < 3) {} }
// expect error: syntax: expected ';' after the condition of 'for', found ')'
void do_without_while(int x) { do x++; x--; } // expect error: syntax: expected 'while' after the body of 'do', found 'x'
void goto_number(void) { goto 10; } // expect error: syntax: expected a label after 'goto', found '10'
void case_colon(int x) { switch (x) { case 1 return; } }
// expect error: syntax: expected ':' after the label, found 'return'
void declaration_as_body(int x) { if (x) int y; }
// expect error: syntax: a declaration cannot be the whole body; put it in braces
int main(void) {
    if (1);
        main();
    else // expect error: syntax: this 'else' has no 'if'
    // expect hint: an 'if' governs one statement; put braces around several, and no ';' after its condition
        return 1;
}
