DROP TABLE IF EXISTS campaign_audience;

CREATE TABLE campaign_audience AS
SELECT id, email
FROM subscribers
WHERE cancelled_at > now() - interval '6 months'
  AND marketing_opt_in;
