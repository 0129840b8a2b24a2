/**
 * The simulated rail that test keys use, with its test cards, test accounts and bank. Start with {@link SandboxRail}.
 */
package io.sarraf.rail.adapter.sandbox;
