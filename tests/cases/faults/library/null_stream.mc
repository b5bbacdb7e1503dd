fputc('a', 0); // expect fault: null: fputc: the stream must be stdout or stderr
