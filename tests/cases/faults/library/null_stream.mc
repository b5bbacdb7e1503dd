fputc('a', 0); // expect fault: null: fputc: use of a null pointer
