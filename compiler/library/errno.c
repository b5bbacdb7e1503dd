// The machine finds this cell by its label, and the library's functions set it.
int __errno;
