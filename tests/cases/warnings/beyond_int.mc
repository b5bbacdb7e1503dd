print(3000000000); // expect warning: conversion: '3000000000' does not fit an 'int', so it is a 'long'
// expect hint: put 'L' after it if that is meant
// expect: 3000000000
