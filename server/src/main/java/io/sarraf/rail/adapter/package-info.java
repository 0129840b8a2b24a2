/**
 * The rail adapters, one subpackage for each provider or protocol, and the QR payload formats. Each adapter implements
 * {@link io.sarraf.rail.Rail}, so read that interface first.
 */
package io.sarraf.rail.adapter;
