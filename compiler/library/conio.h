// The console is a transcript, so the functions for colours and the cursor do nothing.
#pragma once
int getch(void);
int _getch(void);
int getche(void);
int _getche(void);
int kbhit(void);
int _kbhit(void);
int putch(int character);
int _putch(int character);
int cprintf(const char *format, ...);
void clrscr(void);
void gotoxy(int column, int row);
void textcolor(int colour);
void textbackground(int colour);
