int main(void) {
    int c;
    c = ''; // expect error: syntax: a character constant cannot be empty
    c = 'ab'; // expect warning: conversion: single quotes hold one character; a string needs double quotes
    c = 'ü'; // expect warning: conversion: this character takes more than one char; put it in a string
    c = '\q'; // expect error: syntax: unknown escape '\q'
    c = '\x100'; // expect error: syntax: the escape '\x100' exceeds a char
    c = L'a';
    char *s;
    s = "\u12"; // expect error: syntax: \u needs 4 hex digits
    s = "\U1234"; // expect error: syntax: \U needs 8 hex digits
    s = "\777"; // expect error: syntax: the escape '\777' exceeds a char
}
// flags: --strict
