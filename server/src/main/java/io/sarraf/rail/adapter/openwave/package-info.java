/**
 * The rail for payments from bank accounts, which calls the participating banks' core banking systems. Start with
 * {@link OpenWaveRail}.
 */
package io.sarraf.rail.adapter.openwave;
