#pragma once
int __builtin_popcountll(unsigned long long bits);
int __builtin_clzll(unsigned long long bits);
int __builtin_ctzll(unsigned long long bits);
