/**
 * An example shop that takes payments through Sarraf's checkout with the Java client. All of it is in {@link Bookshop}.
 */
package com.example.shop;
