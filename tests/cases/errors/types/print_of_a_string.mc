print("text"); // expect error: type: 'print' takes an integer, not 'char *'
