export function addRoutes(app, loans) {
  app.get('/api/loans/:id', (request, response) => response.json(loans.find(request.params.id)));
}
