(() => {
  /** @type {(options: object) => unknown} */
  const swaggerUi = Reflect.get(window, "SwaggerUIBundle");
  // With a validator set, Swagger UI would send this server's address to swagger.io.
  swaggerUi({ url: "/openapi.json", dom_id: "#reference", deepLinking: true, validatorUrl: null });
})();
