/**
 * The web layer: every HTTP route and page. It reads requests, calls the core and formats the answers. Start with
 * {@link io.sarraf.web.http.ApiPipeline}, which runs the checks that all API routes share.
 */
package io.sarraf.web;
