// The little of Windows that programs for the console use. All but Sleep and GetTickCount do nothing.
#pragma once
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#define TRUE 1
#define FALSE 0
#define MAX_PATH 260
#ifndef NOMINMAX
#define max(a, b) ((a) > (b) ? (a) : (b))
#define min(a, b) ((a) < (b) ? (a) : (b))
#endif
#define CP_UTF8 65001
#define STD_INPUT_HANDLE (-10)
#define STD_OUTPUT_HANDLE (-11)
#define FOREGROUND_BLUE 1
#define FOREGROUND_GREEN 2
#define FOREGROUND_RED 4
#define FOREGROUND_INTENSITY 8
#define BACKGROUND_BLUE 16
#define BACKGROUND_GREEN 32
#define BACKGROUND_RED 64
#define BACKGROUND_INTENSITY 128
typedef int BOOL;
typedef unsigned char BYTE;
typedef short SHORT;
typedef unsigned short WORD;
typedef unsigned UINT, DWORD;
typedef void *HANDLE;
typedef struct { SHORT X, Y; } COORD;
typedef struct { DWORD dwSize; BOOL bVisible; } CONSOLE_CURSOR_INFO;
void Sleep(DWORD milliseconds);
DWORD GetTickCount(void);
BOOL Beep(DWORD frequency, DWORD milliseconds);
HANDLE GetStdHandle(int which);
BOOL SetConsoleCP(UINT page);
BOOL SetConsoleOutputCP(UINT page);
BOOL SetConsoleTitle(const void *title);
BOOL SetConsoleTextAttribute(HANDLE console, WORD colours);
BOOL SetConsoleCursorPosition(HANDLE console, COORD position);
BOOL SetConsoleCursorInfo(HANDLE console, const CONSOLE_CURSOR_INFO *cursor);
