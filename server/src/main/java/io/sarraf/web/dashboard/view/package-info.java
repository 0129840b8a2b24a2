/**
 * The parts from which a dashboard page is built, such as tables, forms and charts. The templates render them. Start
 * with {@link PageContent} and {@link Block}.
 */
package io.sarraf.web.dashboard.view;
