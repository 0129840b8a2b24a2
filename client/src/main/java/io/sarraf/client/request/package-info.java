/** What is sent to the native API. A request is immutable: each setter gives a copy, and null leaves a field out. */
package io.sarraf.client.request;
