char *format = "%y";
scanf(format);
