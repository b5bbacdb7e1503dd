strlen(0); // expect fault: null: strlen: use of a null pointer
