package com.example.parking;

/** A short manoeuvre from standstill to standstill. Both parts are -1, 0 or 1. */
record Control(int gear, int steering) {}
